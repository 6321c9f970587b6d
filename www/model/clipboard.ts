/** Gives the key of what to say about it. */
export async function copy(text: string): Promise<"copy.done" | "copy.refused"> {
  try {
    await navigator.clipboard.writeText(text);
    return "copy.done";
  } catch {
    return "copy.refused";
  }
}
