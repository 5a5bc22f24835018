using System.Xml.Linq;
using Microsoft.AspNetCore.DataProtection.Repositories;
using Pensions.Rules.Store;
using Pensions.Rules.Store.Work;

namespace Pensions.Rules.Server.Hosting;

/// <summary>Keeps the keys behind anti-forgery tokens in the store, so that a form from one node can be posted to another. They cannot sign anyone in.</summary>
internal sealed class SharedKeyRing(Database database) : IXmlRepository
{
    private const string Prefix = "key-ring:";

    public IReadOnlyCollection<XElement> GetAllElements() =>
        database.Read(connection => connection.SettingsUnder(Prefix)).ConvertAll(XElement.Parse);

    public void StoreElement(XElement element, string friendlyName) =>
        database.Write(transaction =>
            transaction.Connection.Set(Prefix + friendlyName, element.ToString(SaveOptions.DisableFormatting))
        );
}
