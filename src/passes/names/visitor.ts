import type { VisitorFactory } from '../functions/visitor.js';

export const namesVisitor: VisitorFactory = () => ({ command: () => {} });
