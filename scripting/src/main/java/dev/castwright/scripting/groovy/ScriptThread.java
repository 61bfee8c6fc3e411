package dev.castwright.scripting.groovy;

import dev.castwright.geometry.Progress;

/** The thread of one run of a script. Once that is cancelled it stays interrupted, whatever the script catches. */
final class ScriptThread extends Thread {
    private static final long POLL_MILLISECONDS = 20;

    /** How long a stopped script may take to end. One that is stuck in a library is then left behind. */
    private static final long GRACE_MILLISECONDS = 1000;

    private final Progress progress;

    private ScriptThread(Runnable work, Progress progress) {
        super(work, "script");
        this.progress = progress;
        setDaemon(true);
    }

    /** Does the work and waits for it. Throws {@link CancellationException} if the progress is cancelled first. */
    static void runUntilCancelled(Runnable work, Progress progress) {
        ScriptThread thread = new ScriptThread(work, progress);
        thread.start();
        try {
            while (thread.isAlive() && !progress.isCancelled()) {
                thread.join(POLL_MILLISECONDS);
            }
            thread.interrupt();
            thread.join(GRACE_MILLISECONDS);
        } catch (InterruptedException interrupted) {
            progress.cancel();
            Thread.currentThread().interrupt();
        }
        progress.stopIfCancelled();
    }

    /** The progress of the script that is calling. */
    static Progress progress() {
        return Thread.currentThread() instanceof ScriptThread script ? script.progress : Progress.silent();
    }

    @Override
    public boolean isInterrupted() {
        return progress.isCancelled() || super.isInterrupted();
    }
}
