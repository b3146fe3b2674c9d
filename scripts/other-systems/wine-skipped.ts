/** The tests that cannot run under Wine, each with the reason. `cargo test` on Windows leaves none of them out. */
export const SKIPPED: Record<string, string> = {
  "limits::a_folder_may_have_50_000_files": "it takes minutes under Wine, which is slow to fill a large folder",
};
