import { setImmediate, setTimeout } from "node:timers/promises";
import type { UIMessageChunk } from "ai";

const FRAME_MS = 30;

/**
 * The interface draws the whole conversation again for each chunk, and hears no key while chunks
 * wait. So the pieces of text that arrive within a frame go as one, with a turn for keys between.
 */
export async function* paced(
  chunks: AsyncIterable<UIMessageChunk>,
): AsyncGenerator<UIMessageChunk> {
  const iterator = chunks[Symbol.asyncIterator]();
  let next = iterator.next();
  for (let first = await next; !first.done; first = await next) {
    let chunk = first.value;
    next = iterator.next();
    let frame: Promise<void> | undefined;
    while (chunk.type === "text-delta" || chunk.type === "reasoning-delta") {
      frame ??= setTimeout(FRAME_MS);
      // Whether a star is Markdown depends on what follows it.
      const more = await (chunk.delta.endsWith("*") ? next : Promise.race([frame, next]));
      if (!more || more.done || more.value.type !== chunk.type || more.value.id !== chunk.id) break;
      chunk = { ...chunk, ...more.value, delta: chunk.delta + more.value.delta };
      next = iterator.next();
    }
    // A failure is thrown where it is awaited, and is nobody's once the reader has left.
    next.catch(() => {});
    yield chunk;
    await setImmediate();
  }
}
