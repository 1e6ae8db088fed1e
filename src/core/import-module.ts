/** The bundle cannot `import()` by itself, so the build replaces this file with the function that the launcher passes in. */
export function importModule(url: string): Promise<{ readonly default?: unknown }> {
  return import(url);
}
