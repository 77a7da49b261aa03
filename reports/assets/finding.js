// The body of a finding, whether a case or the fuzzer made it.

import { pooled, report } from "./data.js";
import { columnHead, element, facts, prose, rowHead, table, tableCell } from "./dom.js";
import { entryLinks } from "./links.js";
import { realFrames, screens } from "./screen.js";

/** @param {Pooled<string> | undefined} line */
export const pooledText = (line) => (line === undefined ? "" : pooled(line));

/** @param {string} text */
const codeLine = (text) => element("div", {}, element("code", {}, text));

/** @param {Evidence["mismatches"]} mismatches */
function mismatchTable(mismatches) {
  const value = (/** @type {string} */ text) => tableCell(element("code", {}, text));
  const rows = mismatches.map((it) => [rowHead(it.what), value(it.expected), value(it.actual)]);
  const heads = ["What differs", "Expected", "Actual"].map((it) => columnHead(it));
  return table("What differs", "mismatches", heads, rows);
}

/** @type {(pieces: NonNullable<Finding["decoded"]>, terminal?: Terminal) => HTMLElement} */
function decodedInput(pieces, terminal) {
  const items = pooled(pieces).map((piece) => {
    const { text, ids } = pooled(piece);
    return element(
      "li",
      {},
      element("code", {}, text),
      element("small", {}, entryLinks(ids, terminal)),
    );
  });
  return element("ol", { class: "decoded" }, items);
}

/** @type {(title: string, section: string) => Content} */
function reference(title, section) {
  const [address, text] = [
    report.documents.find((it) => it.title === title)?.address,
    `${title}, ${section}`,
  ];
  // The manual of the VT510 has a page for each function.
  const page = address?.endsWith("/vt510-rm/") && /^[A-Z]{2,}(?=,|$)/.exec(section)?.[0];
  return address
    ? element("a", { href: page ? `${address}${page}.html` : address, rel: "noreferrer" }, text)
    : text;
}

/** @param {Finding["citations"]} citations */
function passages(citations) {
  return (citations === undefined ? [] : pooled(citations)).map(({ source, section, demands }) =>
    element(
      "blockquote",
      { class: "citation" },
      element("cite", {}, reference(source, section)),
      prose(demands),
    ),
  );
}

/** @param {Finding} finding */
export const commandOf = ({ reproduce }) =>
  reproduce === undefined ? "" : pooled(reproduce).map(pooledText).join("");

/** @type {(finding: Finding, terminal?: Terminal) => Content[] | undefined} */
function sameCause(finding, terminal) {
  const cause = pooledText(finding.cause);
  const group = terminal && pooled(terminal.causes).find((it) => it.cause === cause);
  if (!group?.others.length) return undefined;
  return [`${cause}: `, element("span", {}, entryLinks([group.entry, ...group.others], terminal))];
}

/** @param {string} command */
export function reproducer(command) {
  const code = element("code", { tabindex: "0" }, command);
  const button = element("button", { type: "button", "aria-live": "polite" }, "Copy");
  button.addEventListener("click", async () => {
    try {
      await navigator.clipboard.writeText(command);
      button.textContent = "Copied";
    } catch {
      // A page served over plain HTTP has no clipboard.
      getSelection()?.selectAllChildren(code);
      button.textContent = "Selected";
    }
  });
  button.addEventListener("blur", () => (button.textContent = "Copy"));
  return element("div", { class: "reproducer" }, code, button);
}

/**
 * @param {Finding} finding
 * @param {Terminal} [terminal] Where the links of its input lead.
 * @returns {Content[]}
 */
export function findingBody(finding, terminal) {
  const evidence = finding.evidence === undefined ? undefined : pooled(finding.evidence);
  const rare = finding.intermittent === undefined ? undefined : pooled(finding.intermittent);
  const command = commandOf(finding);
  const peers = finding.peers === undefined ? [] : pooled(finding.peers);
  return [
    element("p", { class: "reason" }, pooledText(finding.reason)),
    ...(evidence ? screens(evidence) : []),
    evidence?.mismatches.length ? mismatchTable(evidence.mismatches) : undefined,
    ...passages(finding.citations),
    facts([
      ["Would show in", finding.programs !== undefined && pooled(finding.programs).join(", ")],
      ["Seen", rare?.seen],
      ["Needs", rare?.needs],
      ["Preceded by", rare?.after],
      ["Standard error", rare?.stderr?.map(codeLine)],
      ["Besides", rare?.besides?.map(codeLine)],
      ["Cause", sameCause(finding, terminal)],
      ["Other terminals", peers.map((it) => element("div", {}, it))],
      ["De facto", prose(pooledText(finding.deFacto))],
      ["Known of xterm", prose(pooledText(finding.deviation))],
      ["Input", finding.decoded !== undefined && decodedInput(finding.decoded, terminal)],
      ["Reproduce", command && reproducer(command)],
    ]),
    evidence && realFrames(evidence),
  ];
}
