/** Hears these events anywhere in the page, before it does, until the result is called. */
export function listen<Type extends keyof WindowEventMap>(
  types: Type[],
  listener: (event: WindowEventMap[Type]) => void,
): () => void {
  const listening = new AbortController();
  const { signal } = listening;
  for (const type of types) addEventListener(type, listener, { signal, capture: true });
  return () => listening.abort();
}
