import type { FastifyInstance } from 'fastify';
import { choiceRoutes } from './choices/routes.js';
import { formRoutes, type FormNeeds } from './form/routes.js';
import { gapRoutes } from './gaps/routes.js';
import { scanRoutes } from './scans/routes.js';

export function lookupRoutes(app: FastifyInstance, needs: FormNeeds): void {
  choiceRoutes(app, needs.lookup.choices);
  formRoutes(app, needs);
  gapRoutes(app, needs.lookup.gaps);
  scanRoutes(app, { scans: needs.lookup.scans, places: needs.places });
}
