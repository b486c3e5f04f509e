// Tests of the source need the data that the packages embed, so it is made before each run.
import { execFileSync } from 'node:child_process';

// A new process sees the edits to whatever the script imports.
const embed = () => void execFileSync(process.execPath, ['--import', 'tsx', 'scripts/embed.ts'], { stdio: 'inherit' });

export default function setup(project) {
  embed();
  project.onTestsRerun(embed);
}
