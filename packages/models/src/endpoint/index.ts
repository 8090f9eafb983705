export { endpoint } from "./endpoint.ts";
export type { EndpointOptions, EndpointType } from "./options.ts";
