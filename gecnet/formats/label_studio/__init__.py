"""Label Studio: the tasks that it imports, and the reviewed ones that it exports."""
