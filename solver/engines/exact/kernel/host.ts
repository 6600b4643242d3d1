// What the kernel asks of its caller. Any of these may throw, which ends the search.
export declare function claimsBranch(): bool;
export declare function report(work: i32): void;
export declare function ceilingAt(width: i32): i32;
export declare function goesOnAfterLineup(): bool;
