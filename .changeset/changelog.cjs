// How Changesets words a changelog: each summary as an item, without its commit.
exports.getReleaseLine = async ({ summary }) => `- ${summary.replace(/\n(?=.)/g, "\n  ")}`;

// All packages share one version, so a list of updated dependencies would say nothing.
exports.getDependencyReleaseLine = async () => "";
