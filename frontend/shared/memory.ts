/** Preferences that this browser keeps. None of them matters enough to fail for. */
export function recall<T extends object>(name: string): Partial<T> {
  try {
    return JSON.parse(localStorage.getItem(`boutline ${name}`) ?? '{}') ?? {};
  } catch {
    return {};
  }
}

/** Adds to what is kept under the name. */
export function remember<T extends object>(name: string, values: Partial<T>): void {
  try {
    localStorage.setItem(`boutline ${name}`, JSON.stringify({ ...recall(name), ...values }));
  } catch {
    // The storage is full or forbidden.
  }
}
