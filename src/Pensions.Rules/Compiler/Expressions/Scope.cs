using Pensions.Rules.Text;

namespace Pensions.Rules.Compiler.Expressions;

/// <summary>The names in reach at one point in a workflow, and what is known to be true there.</summary>
internal sealed class Scope
{
    private readonly Scope? outer;
    private readonly List<Variable> own = [];
    private readonly List<string> facts = [];
    private readonly Dictionary<int, Variable> itemsByListSlot = [];

    public Scope(CheckContext context) => Context = context;

    private Scope(Scope outer)
    {
        this.outer = outer;
        Context = outer.Context;
        facts.AddRange(outer.facts);
    }

    public CheckContext Context { get; }

    /// <summary>The innermost first.</summary>
    public IEnumerable<string> Names => own.Select(variable => variable.Name).Concat(outer?.Names ?? []);

    /// <summary>The keys of the conditions that must hold here.</summary>
    public IReadOnlyList<string> Facts => facts;

    /// <summary>A scope within this one, in which these conditions hold as well.</summary>
    public Scope Inner(IEnumerable<string>? moreFacts = null)
    {
        var inner = new Scope(this);
        inner.Assume(moreFacts ?? []);
        return inner;
    }

    /// <summary>From here on these hold, because a stop has dealt with their opposite.</summary>
    public void Assume(IEnumerable<string> moreFacts) => facts.AddRange(moreFacts);

    public Variable? Find(string name) => own.Find(variable => variable.Name == name) ?? outer?.Find(name);

    public void Add(Variable variable) => own.Add(variable);

    /// <summary>Notes that this is the scope of an <c>each</c> over the list in a slot.</summary>
    public void GoThrough(int listSlot, Variable item) => itemsByListSlot[listSlot] = item;

    /// <summary>The item of the innermost <c>each</c> over the list, if there is one here.</summary>
    public Variable? ItemOf(Variable list) => itemsByListSlot.GetValueOrDefault(list.Slot) ?? outer?.ItemOf(list);

    /// <summary>A sentence that suggests a name in reach, or nothing.</summary>
    public string Suggest(string typed) => Spelling.DidYouMean(typed, Names);
}
