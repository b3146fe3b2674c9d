const SEPARATOR = navigator.userAgent.includes("Windows") ? "\\" : "/";

export const baseName = (path: string): string => path.split(SEPARATOR).filter(Boolean).at(-1) ?? path;

export const extension = (path: string): string => /\.(\w+)$/.exec(path)?.[1]?.toLowerCase() ?? "";

export const join = (folder: string, name: string): string =>
  folder + (folder.endsWith(SEPARATOR) ? "" : SEPARATOR) + name;

/** The names on the way from `folder` down to `path`, if it is in there. */
export function below(folder: string, path: string): string[] | undefined {
  const start = join(folder, "");
  return path.startsWith(start) ? path.slice(start.length).split(SEPARATOR) : undefined;
}
