export const welcome = (name: string): string => `Welcome, ${name}!`;
