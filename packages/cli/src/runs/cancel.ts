import { runs } from "@funkai/agents";
import { isPostgresUrl } from "../open-store.ts";
import { print } from "../output.ts";
import type { StoreOptions } from "./options.ts";
import { inline, toJson } from "./stored-text.ts";
import { clientOf, useStore } from "./use-store.ts";

export async function cancel(
  runId: string,
  { store: location, json }: StoreOptions,
): Promise<void> {
  // The client also tells the parent of a child run.
  await useStore(location, async (store) =>
    (isPostgresUrl(location) ? await clientOf(store) : runs(store)).cancel(runId),
  );
  print(json ? toJson({ runId, status: "cancelled" }) : `Cancelled ${inline(runId)}.`);
}
