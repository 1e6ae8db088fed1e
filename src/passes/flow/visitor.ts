import type { VisitorFactory } from '../functions/visitor.js';

export const flowVisitor: VisitorFactory = () => ({ command: () => {} });
