"""What any network needs: devices, precision, the hub, adapters, 8 bits and batches."""
