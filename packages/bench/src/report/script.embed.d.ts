/** The script of the report's page, bundled from `browser/`. */
export declare const REPORT_SCRIPT: string;
