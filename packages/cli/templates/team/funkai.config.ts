import { createTripTeam } from "./src/trip.ts";
import { model } from "./src/model.ts";

// What `funkai chat` talks to.
export default createTripTeam(model);
