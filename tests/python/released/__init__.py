"""Records what a release does, and holds later builds to it. See docs/releases.md."""
