import { fileURLToPath } from 'node:url';

/** A file of this package. The source and the built bundles both sit one folder below its root. */
export function packageFile(path: string): string {
  return fileURLToPath(new URL(`../${path}`, import.meta.url));
}
