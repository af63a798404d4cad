// Random programs have no decorators, so one project is enough for the long run.
import { testRoundTrips } from './support/random/round-trips.js';

testRoundTrips(200);
