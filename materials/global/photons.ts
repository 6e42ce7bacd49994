import { cosineWeighted, seededRandom } from '../../src/optics/random';
import { along, dot, multiply, scale, subtract, tangents, type Vec3 } from '../../src/optics/vec3';
import { timesInSlices } from '../../src/render/slices';
import { normalOfWall, pointOn, wallFinder, type Room } from './room';

/** One straight stretch of a ray from the lamp. */
export interface Flight {
  from: Vec3;
  direction: Vec3;
  metres: number;
  colour: Vec3;
  /** Which ray it belongs to. */
  ray: number;
}

/** Forward ray tracing: follows rays from the lamp until they are absorbed, leave, or have bounced `depth` times. */
export async function shootFromLamp(room: Room, rays: number, depth: number): Promise<Flight[]> {
  const findWall = wallFinder(room);
  const random = seededRandom(9);
  const normals = room.walls.map(normalOfWall);
  const across = normals.map(tangents);
  const lamp = room.walls.findIndex(({ emission }) => emission);
  const flights: Flight[] = [];
  await timesInSlices(rays, (ray) => {
    let wall = lamp;
    let point = pointOn(room.walls[lamp], random(), random());
    let colour = [1, 1, 1] as Vec3;
    for (let bounce = 0; bounce <= depth; bounce++) {
      const hit = findWall(
        point,
        cosineWeighted(normals[wall], across[wall], random(), random()),
        random,
        (from, direction, metres) => flights.push({ from, direction, metres, colour, ray }),
      );
      const reflected = hit && !hit.backFace ? multiply(colour, room.walls[hit.wall].reflectance) : [0, 0, 0];
      const survival = Math.max(...reflected);
      if (!hit || random() >= survival) break;
      wall = hit.wall;
      point = hit.point;
      colour = scale(reflected as Vec3, 1 / survival);
    }
  });
  return flights;
}

/** The flights that pass through a ball around the eye. */
export const reaching = (flights: Flight[], eye: Vec3, radius: number): Flight[] =>
  flights.filter(({ from, direction, metres }) => {
    const closest = dot(eye, direction) - dot(from, direction);
    if (closest <= 0 || closest > metres) return false;
    const miss = subtract(along(from, direction, closest), eye);
    return dot(miss, miss) < radius * radius;
  });
