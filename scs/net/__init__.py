"""Listeners, time-outs and the worker pool: the only importer of Twisted."""
