"""Calls in progress, over Socket.IO."""
