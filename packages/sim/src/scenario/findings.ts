import type { Path, Problem } from '@x/config';

/** What reading a scenario turns up. Paths are in the file's spelling. */
export class Findings {
  readonly errors: Problem[] = [];
  readonly warnings: Problem[] = [];

  error(path: Path, code: string, cause: string, fix: string): void {
    this.errors.push({ code, path, cause, fix });
  }

  warn(path: Path, code: string, cause: string, fix: string): void {
    this.warnings.push({ code, path, cause, fix });
  }
}

export const NODES: Path = ['topology_graph', 'nodes'];
export const serverPath = (index: number): Path => [...NODES, 'servers', index];
export const edgePath = (index: number): Path => ['topology_graph', 'edges', index];
