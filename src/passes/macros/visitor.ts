import type { VisitorFactory } from '../functions/visitor.js';

export const macrosVisitor: VisitorFactory = () => ({ command: () => {} });
