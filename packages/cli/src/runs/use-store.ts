import type { Result, Store } from "@funkai/agents";
import type { Client, PostgresStore } from "@funkai/postgres";
import { CliError } from "../errors.ts";
import { importPostgres, openStore } from "../open-store.ts";
import { withoutPasswords } from "./options.ts";
import { inline } from "./stored-text.ts";

/** Does one thing with the store at `location`, and gives its fields or throws its failure. */
export async function useStore<Fields extends object>(
  location: string,
  action: (store: Store) => Promise<Result<Fields>>,
): Promise<Fields> {
  const { store, close } = await openStore(location).catch((error: unknown) => {
    // The error of a damaged store may quote it.
    if (error instanceof CliError) error.message = inline(error.message);
    throw error;
  });
  try {
    const result = await action(store);
    if (!result.ok) throw new CliError(inline(withoutPasswords(result.error.message)));
    const { ok: _, ...fields } = result;
    return fields as Fields;
  } finally {
    await close();
  }
}

/** For a store that was opened from a PostgreSQL URL. */
export async function clientOf(store: Store): Promise<Client> {
  return (await importPostgres()).client({ store: store as PostgresStore });
}
