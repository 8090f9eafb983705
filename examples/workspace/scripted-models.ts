import { type MockCall, mockModel, type MockReply } from "@funkai/agents/testing";

/** Answers by what it is shown, since files are worked on side by side and in no fixed order. */
function answering(replies: Record<string, MockReply>) {
  return mockModel(({ prompt }: MockCall) => {
    const shown = JSON.stringify(prompt);
    const found = Object.entries(replies).find(([words]) => shown.includes(words));
    return found?.[1] ?? new Error(`The script has no reply to ${shown}`);
  });
}

const change = (path: string, instruction: string) => ({
  toolName: "change",
  input: { path, instruction },
});

export const leadModel = mockModel([
  { toolCalls: [{ toolName: "overview" }] },
  {
    toolCalls: [
      change("cart/total.ts", "Add 5 euros for shipping."),
      change("mail/receipt.ts", "Say that the amount includes shipping."),
    ],
  },
  "Totals now include shipping, and receipts say so.",
]);

export const summaryModel = answering({
  "The file total.ts": "total(prices) adds up a cart.",
  "The file receipt.ts": "receipt(prices) words a receipt.",
  "The file welcome.ts": "welcome(name) greets a new customer.",
  "cart/: ": "A small shop.",
  "total.ts: ": "Prices a cart.",
  "receipt.ts: ": "Mails to customers.",
});

export const editModel = answering({
  "The file cart/total.ts": {
    object: {
      edits: [{ oldText: "price, 0)", newText: "price, 0) + 5" }],
      report: "Added 5 euros.",
      summary: "total(prices) adds up a cart, with shipping.",
    },
  },
  "The file mail/receipt.ts": {
    object: {
      edits: [{ oldText: "euros.", newText: "euros, shipping included." }],
      report: "Mentioned shipping.",
      summary: "receipt(prices) words a receipt that mentions shipping.",
    },
  },
});
