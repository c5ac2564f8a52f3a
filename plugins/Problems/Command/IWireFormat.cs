namespace Moqsoa.Problems;

/// <summary>The text of questions and answers.</summary>
internal interface IWireFormat
{
    /// <summary>What an answer looks like, to follow "it must be".</summary>
    string Expected { get; }

    string Question(string[] values);

    /// <summary>Whether a line is meant as an answer, rather than as a banner or a log.</summary>
    bool IsAnswer(string line);

    /// <summary>The outputs that the model uses, all finite.</summary>
    /// <exception cref="FormatException">With the reason why the answer is of no use.</exception>
    /// <exception cref="EvaluationFailedException">The program says that this design has no value.</exception>
    double[] Read(string answer);
}
