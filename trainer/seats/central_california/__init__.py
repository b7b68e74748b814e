"""Central California Policy 405, at the ambulance desk."""
