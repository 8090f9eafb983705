import { EventEmitter } from "node:events";
import { StringDecoder } from "node:string_decoder";
import { runAgentTUI } from "@ai-sdk/tui";
import type { ChatTransport, UIMessage } from "ai";
import { colors } from "../colors.ts";
import { intercept } from "../host.ts";
import { protect, reveal } from "./literal.ts";

const CTRL_C = "\u0003";
const CTRL_D = "\u0004";
const ESCAPE = "\u001B";
const CLOSE_SCREEN = `${ESCAPE}[?25h${ESCAPE}[?1049l`;
const STYLE = new RegExp(`${ESCAPE}\\[[\\d;]*m`, "g");
const KEY = new RegExp(`${ESCAPE}(?:\\[[\\d;]*[@-~]|O.|[^${ESCAPE}])?|\\p{Cc}|\\P{Cc}+`, "gu");
const [PASTE_START, PASTE_END] = [`${ESCAPE}[200~`, `${ESCAPE}[201~`];
/** Stands for a pasted line break on the one line that there is to type on. */
const BREAK = "\uFDD8";
const MAX_HELD_WRITES = 10_000;

/** What the user typed, from the form in which the interface holds it. */
export function typed(text: string): string {
  return reveal(text).replaceAll(BREAK, "\n");
}

/** Runs the SDK's full-screen chat until the user leaves or `signal` fires. */
export async function showChat(
  title: string,
  transport: ChatTransport<UIMessage>,
  signal: AbortSignal,
): Promise<void> {
  const { stdout, stderr } = process;
  const write = stdout.write.bind(stdout);
  const isPlain = colors().dim("x") === "x";
  let isOpen = true;
  const screen = {
    get columns() {
      return stdout.columns || undefined;
    },
    get rows() {
      return stdout.rows || undefined;
    },
    write(frame: string) {
      // The interface may draw a late part of an aborted reply after it has closed.
      if (isOpen) write(reveal(isPlain ? frame.replace(STYLE, "") : frame).replaceAll(BREAK, "↵"));
      isOpen &&= !frame.includes(CLOSE_SCREEN);
    },
    on: stdout.on.bind(stdout),
    off: stdout.off.bind(stdout),
  };

  // What tools and loggers print would tear the screen, so it is shown afterwards.
  const held: (string | Uint8Array)[] = [];
  const hold = (chunk: string | Uint8Array): void =>
    void (held.push(chunk) > MAX_HELD_WRITES && held.shift());
  const restores = [stdout, stderr].map((stream) => intercept(stream, hold));
  const keyboard = openKeyboard(signal);
  function close(): void {
    process.off("exit", close);
    keyboard.close();
    screen.write(CLOSE_SCREEN);
    write(`${ESCAPE}[?2004l`);
    for (const restore of restores) restore();
    for (const chunk of held) stderr.write(chunk);
  }
  process.once("exit", close);
  // Has the terminal mark a paste, whose line breaks must not send the message.
  write(`${ESCAPE}[?2004h`);
  try {
    // The package takes `screen` and `userInput` without listing them, which is why its version is pinned.
    const options = { title, transport, screen, userInput: keyboard.keys };
    await runAgentTUI(options as never);
  } finally {
    close();
  }
}

/** The interface takes each chunk for one key, but a paste or a slow link brings many at once. */
function openKeyboard(signal: AbortSignal): { keys: object; close(): void } {
  const { stdin } = process;
  const keys = Object.assign(new EventEmitter(), { isTTY: false });
  const press = (key: string): void => void keys.emit("data", Buffer.from(key));
  const decoder = new StringDecoder("utf8");
  let isBlank = true;
  function type(key: string): void {
    // The interface would draw an empty message as one that is still to come.
    if (key !== "\r" || !isBlank) press(key);
    isBlank = key === "\r";
  }
  let isPasting = false;
  function read(chunk: Buffer): void {
    const text = decoder.write(chunk).replaceAll("\r\n", "\r");
    let pasted = "";
    for (const [key] of text.matchAll(KEY)) {
      if (key === PASTE_START || key === PASTE_END) isPasting = key === PASTE_START;
      else if (isPasting)
        pasted += key
          .replace(/[\r\n]/, BREAK)
          .replace("\t", "  ")
          .replace(/\p{Cc}/gu, "");
      else type(key === CTRL_D ? CTRL_C : protect(key));
      if (!isPasting && pasted !== "") type(protect(pasted));
      if (!isPasting) pasted = "";
    }
    if (pasted !== "") type(protect(pasted));
  }
  // Between two screens nothing listens, so the key is pressed until it has been heard.
  let leaving: NodeJS.Timeout | undefined;
  const leave = (): void => void (leaving ??= setInterval(press, 10, CTRL_C));
  signal.addEventListener("abort", leave);
  stdin.setRawMode(true).on("data", read).once("end", leave);
  return {
    keys,
    close() {
      clearInterval(leaving);
      signal.removeEventListener("abort", leave);
      stdin.off("data", read).off("end", leave).setRawMode(false).pause();
    },
  };
}
