import type { FastifyCorsOptions } from '@fastify/cors';
import type { FastifyInstance } from 'fastify';
import { protocolRoute } from '../records/protocol-route.js';
import type { Sru } from './service.js';

export function sruRoutes(app: FastifyInstance, sru: Sru, cors: FastifyCorsOptions): void {
  protocolRoute(app, '/sru', cors, sru.answer);
}
