"""Central California Policy 405: priorities, units and channels at an ambulance desk."""
