import { Runnable, Thread } from "java:java.lang";
import {
  ConcurrentLinkedQueue,
  LinkedBlockingQueue,
  ThreadFactory,
  ThreadPoolExecutor,
  TimeUnit,
} from "java:java.util.concurrent";

/** A function that runs on a worker. The compiler checks all that it can reach for use of the main thread's state. */
export type WorkerJob<T> = () => T;

const SPARE_THREAD_SECONDS = 30;

/** A pool of threads whose results are awaited on the main thread. Get one from `MainThread.workers`. */
export class Workers {
  private readonly name: string;
  private readonly pool: ThreadPoolExecutor;
  /** Each entry settles one promise. It is all that the threads share with the main thread. */
  private readonly finished = new ConcurrentLinkedQueue<() => void>();
  private readonly rejections = new Set<(error: unknown) => void>();
  private least: number;
  private most: number;
  private closed = false;

  constructor(
    pluginName: string,
    readonly purpose: string,
    threads: number,
  ) {
    this.name = `${pluginName} ${purpose}`;
    this.least = threads;
    this.most = threads;
    const queue = new LinkedBlockingQueue<Runnable>();
    this.pool = new ThreadPoolExecutor(
      threads,
      threads,
      SPARE_THREAD_SECONDS,
      TimeUnit.SECONDS,
      queue,
      new Daemons(this.name),
    );
  }

  get threads(): number {
    return this.pool.getCorePoolSize();
  }

  /** Those that wait, run, or have a result to deliver. */
  get jobs(): number {
    return this.rejections.size;
  }

  /** From now on it keeps `least` threads, and grows to `most` while there are jobs for them. */
  resize(least: number, most: number): void {
    this.least = least;
    this.most = Math.max(least, most);
    // First, since an executor refuses a maximum below its core size.
    this.pool.setCorePoolSize(1);
    this.pool.setMaximumPoolSize(this.most);
    this.fitToJobs();
  }

  /** Jobs start in the order given. Once the pool is closed they run at once on the caller's thread, for clean-ups. */
  run<T>(job: WorkerJob<T>): Promise<T> {
    return new Promise<T>((resolve, reject) => {
      if (this.closed) {
        resolve(job());
        return;
      }
      this.rejections.add(reject);
      this.fitToJobs();
      this.pool.execute(() => {
        // Stands if the job ends in an error that cannot be caught, such as running out of memory.
        let settle = (): void => reject(new Error(`A job of ${this.name} ended its thread`));
        try {
          const result = job();
          settle = () => resolve(result);
        } catch (error) {
          settle = () => reject(error);
        } finally {
          this.finished.add(() => {
            this.rejections.delete(reject);
            this.fitToJobs();
            settle();
          });
        }
      });
    });
  }

  /** Settles the promise of one job that has ended. False if there is none. Main thread only. */
  deliverResult(): boolean {
    const settle = this.finished.poll();
    if (settle === null) return false;
    settle();
    return true;
  }

  /** Waits for the jobs already given, then interrupts what is left and rejects its promises. */
  close(patienceMillis: number): void {
    this.closed = true;
    this.pool.shutdown();
    const ended = this.pool.awaitTermination(patienceMillis, TimeUnit.MILLISECONDS);
    for (let settle = this.finished.poll(); settle !== null; settle = this.finished.poll()) settle();
    if (!ended) this.pool.shutdownNow();
    for (const reject of this.rejections) reject(new Error(`A job of ${this.name} outlasted the plugin`));
    this.rejections.clear();
  }

  /** An executor grows past its core size only when its queue is full, which this one never is. So that size moves. */
  private fitToJobs(): void {
    const threads = Math.min(Math.max(this.rejections.size, this.least), this.most);
    if (threads !== this.pool.getCorePoolSize()) this.pool.setCorePoolSize(threads);
  }
}

class Daemons implements ThreadFactory {
  constructor(private readonly name: string) {}

  newThread(task: Runnable): Thread {
    const thread = new Thread(task, this.name);
    thread.setDaemon(true);
    return thread;
  }
}
