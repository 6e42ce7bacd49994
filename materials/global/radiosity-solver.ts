import type { BaseTexture } from '@babylonjs/core/Materials/Textures/baseTexture';
import type { Scene } from '@babylonjs/core/scene';
import { t } from '../../src/language/t';
import { Owner } from '../../src/render/owner';
import { dataTexture } from '../../src/render/textures';
import type { Job, Report } from './radiosity.worker';
import RadiosityWorker from './radiosity.worker?worker&inline';
import type { Room } from './room';

interface Solution {
  /** In 0..1. */
  progress: number;
  /** One texture for each iteration, once it is done. */
  textures?: BaseTexture[];
  failure?: string;
}

/** Solves a room's radiosity in a worker, once for each fineness. Disposing of it stops any that are running. */
export class RadiositySolver {
  private readonly solutions = new Map<number, Solution>();
  private readonly owner = new Owner();

  constructor(
    private readonly scene: Scene,
    private readonly room: Room,
    private readonly maxIterations: number,
  ) {}

  /** Starts the work if need be, and says how far it has come. */
  solution(side: number): Solution {
    const solution = this.solutions.get(side) ?? this.start(side);
    if (solution.failure) throw new Error(t('The radiosity worker failed: {cause}', { cause: solution.failure }));
    return solution;
  }

  dispose(): void {
    this.owner.dispose();
  }

  private start(side: number): Solution {
    const solution: Solution = { progress: 0 };
    const worker = new RadiosityWorker();
    this.solutions.set(side, solution);
    this.owner.own({ dispose: () => worker.terminate() });
    worker.onerror = ({ message }) => (solution.failure = message || t('it could not start.'));
    worker.onmessage = ({ data }: MessageEvent<Report>) => {
      if ('progress' in data) return void (solution.progress = data.progress);
      worker.terminate();
      solution.textures = data.iterations.map((patches) =>
        this.owner.own(dataTexture(this.scene, patches, side, side * this.room.walls.length)),
      );
    };
    worker.postMessage({ room: this.room, side, maxIterations: this.maxIterations } satisfies Job);
    return solution;
  }
}
