// Reads what a link has opened. The recorder and tests/browser/released.spec.ts both go through
// here. The selectors are those of the present page, and the records hold none.

/** Runs in the page. A switch that is off is left out, and so is what the page does not show. */
export async function view() {
  /** @type {(selector: string) => HTMLInputElement[]} */
  const all = (selector) => Array.from(document.querySelectorAll(selector));
  /** @type {(selector: string) => HTMLInputElement | undefined} */
  const one = (selector) => all(selector)[0];
  /** @type {(selector: string) => true | undefined} */
  const has = (selector) => one(selector) && true;
  /** @type {(selector: string) => number[]} */
  const values = (selector) => all(selector).map(({ value }) => Number(value));
  /** @type {(text: string | undefined) => number[] | undefined} */
  const numbers = (text) => text?.replaceAll(",", "").match(/\d+/g)?.map(Number);
  /** @type {<T>(list: T[]) => T[] | undefined} */
  const some = (list) => (list.length > 0 ? list : undefined);

  /** The vertices that are lit. The stage draws only the rows in sight, so it is scrolled through. */
  const marked = async () => {
    const [rows, lit] = [one(".scrolls > .viewport"), new Set()];
    const isPinned = has(".marked button");
    for (let top = 0; ; top += (rows?.clientHeight ?? 0) / 2) {
      if (rows && isPinned) {
        rows.scrollTo(0, top);
        await new Promise((drawn) => requestAnimationFrame(() => setTimeout(drawn)));
      }
      for (const node of all(".node")) {
        if (getComputedStyle(node).getPropertyValue("--marked")) lit.add(node.dataset.mark);
      }
      if (!rows || !isPinned || top + rows.clientHeight >= rows.scrollHeight)
        return [...lit].sort();
    }
  };

  const walk = async () => {
    // What these buttons unfold is there by the next reading.
    one(".input-bar .unfolds[aria-expanded=false]")?.click();
    one(".view-menu [aria-expanded=false]")?.click();
    const step = one(".lesson")?.dataset.step;
    const kind = one("[aria-label='Read as'] :checked")?.textContent.toLowerCase();
    const bits = numbers(one(".verdict")?.textContent);
    const tape = all(".bit:not(.padding), .output").flatMap((bits) => [...bits.textContent]);
    const isHidden = step?.startsWith("decode") && step !== "decode.expand";
    const isWhole = tape.length === (bits?.[0] ?? tape.length) && !isHidden;
    const string = { [step?.startsWith("decode") ? "decoded" : "string"]: tape.join("") };
    const address = all(".address-row .bits").map((bit) => bit.textContent);
    const classic = all(".view-menu label").find((box) => box.textContent.includes("Classic"));
    return {
      // "Bits (automatic)" is bits, and "DIMACS CNF" is cnf.
      kind: (kind?.match(/cnf|truth/) ?? kind?.split(" "))?.[0],
      input: one("[aria-label=Input]")?.value,
      variables: some(all(".input-order li button").map((chip) => chip.ariaLabel)),
      // A function without a string has only the codeword's length, and the address of one bit.
      ...(has(".address")
        ? { codewordLength: bits?.at(-1), address: some(address)?.join("") }
        : { bits, ...(isWhole && string) }),
      step,
      number: values("[aria-label=Step]")[0],
      marked: some(await marked()),
      classic: classic?.querySelector(":checked") ? true : undefined,
      labels: one("[aria-label='Label vertices by'] [aria-current]")?.textContent,
      speed: values("[aria-label=Speed]")[0],
    };
  };

  const learn = () => {
    const sections = all(".learn-section");
    const current = sections.length === 1 ? sections[0] : one(".learn-section:focus");
    const own = all(".asked").find((box) => box.textContent.includes("Another string"));
    return {
      section: current?.id.replace("learn-", ""),
      alone: sections.length === 1 || undefined,
      own: own?.querySelector(".given-line code")?.textContent.replaceAll(" ", ""),
    };
  };

  const practice = () => {
    const [size, seed] = numbers(one(".practice")?.dataset.exercise) ?? [];
    return {
      exercise: { size, seed },
      question: one(".asking")?.dataset.question,
      worksheet: has(".sheets"),
      // A key shows the diagrams that the student was asked to draw.
      diagram: has(".node:not(.answer-key *)") ?? false,
      waypoints: has(".node.waypoint"),
    };
  };

  const lab = () => {
    const ones = values(".lab-setup input[aria-label^='P(1']");
    const next = values(".lab-setup select[aria-label^='After a']");
    const table = ones.map((p, at) => ({ p, next: next.slice(2 * at, 2 * at + 2) }));
    const chain = ones.length === 1 ? { coin: ones[0] } : { markov: ones };
    const shown = one(".lab-bar [aria-current]")?.textContent.toLowerCase();
    return {
      source: next.length > 0 ? { table } : chain,
      entropyRate: Number(one(".lab-run b")?.textContent),
      sourceSeed: values("[aria-label=Seed]")[0],
      sweep: values(".lab-run select")[0],
      sample: values("[aria-label=Sample]")[0],
      show: one(".alone [data-plot]")?.dataset.plot ?? shown,
    };
  };

  /** @type {Record<string, () => object>} */
  const readers = { walk, learn, practice, lab };
  const tab = one("main")?.ariaLabel?.toLowerCase() ?? "";
  const present = has("html.presenting");
  return {
    tab,
    ...(await readers[tab]?.()),
    present,
    embed: present ? undefined : has(".app.bare"),
    notice: has(".notice"),
  };
}
