import { request } from '../shared/http';
import { Loader } from '../shared/loader';

/** Camera images in memory alone: the server forbids storing them, so that a deleted one is gone from this computer too. */
export class ImageCache {
  private readonly thumbnails: Loader<string>;
  private readonly pictures: Loader<ImageBitmap>;

  constructor(onLoaded: () => void) {
    const fetchBlob = async (path: string): Promise<Blob> => (await request(path)).blob();
    this.thumbnails = new Loader(
      500,
      2,
      async (id) => URL.createObjectURL(await fetchBlob(`images/${id}/thumbnail`)),
      onLoaded,
      (url) => URL.revokeObjectURL(url),
    );
    this.pictures = new Loader(
      16,
      1,
      async (id) => createImageBitmap(await fetchBlob(`images/${id}`)),
      onLoaded,
      (bitmap) => bitmap.close(),
    );
  }

  thumbnail(id: number): string | undefined {
    return this.thumbnails.get(`${id}`);
  }

  /** The large picture; its neighbours are decoded ahead, so that stepping to one takes no time. */
  picture(ids: readonly number[], index: number): ImageBitmap | undefined {
    this.pictures.forget();
    for (const ahead of [5, 4, -2, 3, 2, -1, 1]) {
      const id = ids[index + ahead];
      if (id !== undefined) this.pictures.get(`${id}`);
    }
    return ids[index] === undefined ? undefined : this.pictures.get(`${ids[index]}`);
  }

  failed(id: number, size: 'thumbnail' | 'picture'): boolean {
    return (size === 'picture' ? this.pictures : this.thumbnails).failed(`${id}`);
  }

  clear(): void {
    this.thumbnails.clear();
    this.pictures.clear();
  }
}
