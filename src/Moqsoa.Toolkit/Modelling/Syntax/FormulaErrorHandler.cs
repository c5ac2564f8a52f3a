namespace Moqsoa.Toolkit;

/// <summary>Receives an error in a formula, and its position from 0 in the formula's text.</summary>
internal delegate void FormulaErrorHandler(int offset, string message);
