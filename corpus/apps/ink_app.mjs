// A log that grows above a box that is redrawn, on Ink.
import { Box, render, Static, Text, useApp, useInput } from "ink";
import { createElement as element, useState } from "react";

/** @returns {import("react").ReactElement} */
function Chat() {
  const [lines, setLines] = useState(/** @type {string[]} */ ([]));
  const { exit } = useApp();
  useInput((input) =>
    input === "q" ? exit() : setLines([...lines, `✔ ${input}\n`.repeat(9) + lines.length]),
  );
  const line = (/** @type {string} */ text) => element(Text, { key: text, color: "green" }, text);
  const prompt = element(Text, { dimColor: true }, `${lines.length} sent 💬`);
  return element(
    Box,
    { flexDirection: "column" },
    element(Static, { items: lines }, line),
    element(Box, { borderStyle: "round" }, prompt),
  );
}

render(element(Chat));
