import type { FastifyCorsOptions } from '@fastify/cors';
import type { FastifyInstance } from 'fastify';
import { protocolRoute } from '../records/protocol-route.js';
import type { Oai } from './service.js';

export function oaiRoutes(app: FastifyInstance, oai: Oai, cors: FastifyCorsOptions): void {
  protocolRoute(app, '/oai', cors, oai.answer);
}
