export interface Resource {
  dispose(): void;
}

/** Holds resources, so that one `dispose` frees them all. One that arrives late is freed at once. */
export class Owner implements Resource {
  private resources: Resource[] = [];
  private disposed = false;

  own<R extends Resource>(resource: R): R {
    if (this.disposed) resource.dispose();
    else this.resources.push(resource);
    return resource;
  }

  dispose(): void {
    this.disposed = true;
    for (const resource of this.resources.splice(0).reverse()) resource.dispose();
  }
}
