namespace Moqsoa.Problems;

/// <summary>One JSON object each way: a request such as {"x1":0.25}, and an answer such as {"mass": 1.5}.</summary>
internal sealed class JsonFormat(IReadOnlyList<Variable> variables, IReadOnlyList<string> usedOutputs) : IWireFormat
{
    private readonly JsonRequest request = new(variables);

    public IReadOnlyList<string> UsedOutputs => usedOutputs;

    public string AnswerDescription => $"a JSON object on a line of its own, such as {{\"{usedOutputs[0]}\": 1.5}}";

    public string FormatRequest(string[] values) => request.Format(values);

    public bool IsAnswer(string line) => LastJsonObject.StartsObject(line);

    public Answer ParseAnswer(string text)
    {
        var answer = JsonAnswer.Parse(text, usedOutputs) ?? throw new FormatException(
            $"The program answered '{Excerpt.Of(text)}', but it must be {AnswerDescription}.");
        if (answer.ReportedError is not null)
            return answer;

        foreach (var name in usedOutputs)
        {
            if (!answer.Texts.TryGetValue(name, out var value))
            {
                throw new MalformedAnswerException(
                    $"The program's answer {JsonAnswer.DescribeMissing(name, answer)}", answer);
            }

            if (!Answer.IsNumeric(value))
                throw new MalformedAnswerException(Excerpt.NotFiniteMessage(name, value), answer);
        }

        return answer;
    }
}
