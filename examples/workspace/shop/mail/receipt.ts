import { total } from "../cart/total.ts";

export const receipt = (prices: number[]): string => `You paid ${total(prices)} euros.`;
