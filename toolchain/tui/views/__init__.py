"""The tabs of the workbench, each beside the module that works out what it shows."""
