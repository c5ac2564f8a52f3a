namespace Moqsoa.Tuning.Racing;

/// <summary>
/// One training problem with one seed, on which every candidate in a race runs once. The word is that of Friedman's
/// test; irace calls it an instance.
/// </summary>
/// <param name="Problem">The index of the training problem.</param>
/// <param name="Seed">Which of that problem's seeds it is, counting from 0.</param>
internal readonly record struct Block(int Problem, int Seed);
