// Imported through this file, acorn lies in a part of the bundle, and has a code cache.
export { Parser, parseExpressionAt, tokTypes } from 'acorn';
