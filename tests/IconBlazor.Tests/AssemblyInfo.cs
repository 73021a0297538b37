// The catalog's static methods log through the last renderer, which tests would take from each other.
[assembly: CollectionBehavior(DisableTestParallelization = true)]
