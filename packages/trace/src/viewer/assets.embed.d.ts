// What every viewer page holds: the script and styles in `browser/`.
export declare const VIEWER_SCRIPT: string;
export declare const VIEWER_STYLE: string;
