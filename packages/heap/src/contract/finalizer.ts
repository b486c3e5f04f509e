/** Runs once, after an object's contents have died. It gets no argument, since the object is gone. */
export type Finalizer = () => void;
